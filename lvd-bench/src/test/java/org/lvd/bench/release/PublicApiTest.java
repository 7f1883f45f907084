package org.lvd.bench.release;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lvd.alignment.internal.Patterns;

/** What is promised must not drag in what may change. The script .ci/api keeps the promise. */
final class PublicApiTest {
  private static final DescribedPredicate<JavaClass> INTERNAL =
      resideInAnyPackage("org.lvd..internal..", "org.lvd.bench..", "org.lvd.cli..");

  /** Readers are in another package than models. No page shows these, so they are not promised. */
  private static final List<String> FOR_READERS =
      List.of(
          "org.lvd.model.Model.of(org.lvd.model.internal.WrittenModel)",
          "org.lvd.model.FreeModel.of(org.lvd.model.internal.WrittenModel)");

  private static final ArchCondition<JavaClass> NAME_NOTHING_INTERNAL =
      new ArchCondition<>("name nothing internal in a public signature") {
        @Override
        public void check(JavaClass type, ConditionEvents events) {
          for (JavaMember member : type.getMembers()) {
            if (isVisible(member)
                && namesInternal(member)
                && !FOR_READERS.contains(member.getFullName())) {
              events.add(SimpleConditionEvent.violated(member, member.getFullName()));
            }
          }
        }
      };

  private static boolean namesInternal(JavaMember member) {
    return member.getAllInvolvedRawTypes().stream().anyMatch(INTERNAL)
        || (member instanceof JavaCodeUnit code
            && code.getExceptionTypes().stream().anyMatch(INTERNAL));
  }

  private static boolean isVisible(HasModifiers part) {
    return !part.getModifiers().contains(JavaModifier.SYNTHETIC)
        && (part.getModifiers().contains(JavaModifier.PUBLIC)
            || part.getModifiers().contains(JavaModifier.PROTECTED));
  }

  private static boolean isApi(JavaClass type) {
    return isVisible(type)
        && !INTERNAL.test(type)
        && type.getEnclosingClass().map(PublicApiTest::isApi).orElse(true);
  }

  @Test
  void publicSignaturesNameNothingInternal() {
    classes()
        .that(DescribedPredicate.describe("are promised", PublicApiTest::isApi))
        .should(NAME_NOTHING_INTERNAL)
        .check(Product.CLASSES);
  }

  @Test
  void theRuleSeesInternalTypesInGenericsAndArrays() {
    List<String> found =
        classes()
            .should(NAME_NOTHING_INTERNAL)
            .evaluate(new ClassFileImporter().importClasses(Leaky.class))
            .getFailureReport()
            .getDetails();

    assertThat(found).hasSize(3).noneMatch(member -> member.contains("sound"));
  }

  interface Leaky {
    List<? extends Patterns> returns();

    void takes(Patterns[] many);

    <T extends Patterns> void isBoundBy(List<T> some);

    String sound();
  }
}
