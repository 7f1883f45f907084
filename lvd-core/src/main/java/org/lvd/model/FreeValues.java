package org.lvd.model;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lvd.model.FreeModel.Value;

/**
 * What one part's model string leaves to be fitted. Nothing in it is changed.
 *
 * @param openScaler whether the string says nothing of a branch scaler, so that linking or scaling
 *     decides
 * @param rateClasses the class of each pair of states, if the exchange rates are free
 * @param matrix makes the matrix, with equal frequencies, from a rate for each class
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record FreeValues(
    Set<Value> values,
    boolean openScaler,
    int[] rateClasses,
    @Nullable Function<double[], SubstitutionModel> matrix) {
  static final FreeValues NONE = new FreeValues(Set.of(), false, new int[0], null);

  static FreeValues ofRates(int[] rateClasses, Function<double[], SubstitutionModel> matrix) {
    return new FreeValues(Set.of(Value.EXCHANGE_RATES), false, rateClasses, matrix);
  }

  FreeValues with(Value value) {
    Set<Value> more = EnumSet.of(value);
    more.addAll(values);
    return new FreeValues(more, openScaler, rateClasses, matrix);
  }

  FreeValues withOpenScaler() {
    return new FreeValues(values, true, rateClasses, matrix);
  }
}
