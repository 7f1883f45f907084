/*
 * Times libpll, or libpll-2 when compiled with -DSITE_REPEATS, for `lvd peers`.
 *
 * Standard input holds words that PllInput.java writes: the partitions, and the evaluations of
 * Plan.java. At the letter P the driver prepares, and at each letter L it runs a lap. It prints the
 * three numbers of Step.java for the preparation, and for each step of a lap.
 */
#include <libpll/pll.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#if defined(SITE_REPEATS) && !defined(PLL_ATTRIB_SITE_REPEATS)
#error "this pll.h has no site repeats, so it is not libpll-2"
#endif

#ifdef SITE_REPEATS
#define REPEATS 1
#else
#define REPEATS 0
#endif

#ifdef PLL_ATTRIB_SITE_REPEATS
typedef pll_state_t state_set;
#else
typedef unsigned state_set;
#endif

#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

/* The order of Scaling.java. */
enum scaling { UNSCALED, PER_SITE, PER_CATEGORY };

typedef struct {
  enum scaling scaling;
  unsigned tips, matrices;
} layout;

/* Where libpll keeps a partial, and the matrix of the branch that it faces. */
typedef struct {
  unsigned buffer, matrix;
  int scaler, spare;
} partial;

typedef struct {
  unsigned matrix_count, operation_count;
  unsigned *matrices;
  double *lengths;
  pll_operation_t *operations;
  unsigned *new_repeats; /* for each operation */
  int has_spares;
  partial near, far;
  int is_fitted, is_valued;
  double start, low, high; /* of the fitted branch */
} evaluation;

typedef struct {
  unsigned count;
  evaluation *evaluations;
} step;

typedef struct {
  double seconds, best;
  unsigned values;
} outcome;

typedef struct {
  unsigned states, patterns, categories;
  double invariant;
  double *frequencies, *exchangeabilities, *rates, *category_weights;
  unsigned *pattern_weights;
  unsigned *zeros; /* every category uses rate matrix 0 */
  state_set map[256];
  char **rows;
  pll_partition_t *pll;
  double *sumtable;
} part;

static void require(int condition, const char *failure) {
  if (!condition) {
    fprintf(stderr, "%s\n", failure);
    exit(1);
  }
}

static void *allocate(size_t count, size_t size) {
  void *memory = calloc(count + 1, size);
  require(memory != NULL, "out of memory");
  return memory;
}

static double now(clockid_t clock) {
  struct timespec time;
  clock_gettime(clock, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static double read_number(void) {
  double value;
  require(scanf("%lf ", &value) == 1, "the input ends early");
  return value;
}

static double *read_doubles(unsigned count) {
  double *values = allocate(count, sizeof(double));
  for (unsigned i = 0; i < count; i++) values[i] = read_number();
  return values;
}

static unsigned *read_integers(unsigned count) {
  unsigned *values = allocate(count, sizeof(unsigned));
  for (unsigned i = 0; i < count; i++) values[i] = read_number();
  return values;
}

static part read_part(unsigned tips) {
  part p = {0};
  p.states = read_number();
  p.patterns = read_number();
  p.categories = read_number();
  p.invariant = read_number();
  p.rates = read_doubles(p.categories);
  p.category_weights = read_doubles(p.categories);
  p.frequencies = read_doubles(p.states);
  p.exchangeabilities = read_doubles(p.states * (p.states - 1) / 2);
  p.pattern_weights = read_integers(p.patterns);
  p.zeros = allocate(p.categories, sizeof(unsigned));
  for (unsigned code = 0, codes = read_number(); code < codes; code++) {
    p.map['A' + code] = read_number();
  }
  p.rows = allocate(tips, sizeof(char *));
  for (unsigned tip = 0; tip < tips; tip++) {
    p.rows[tip] = allocate(p.patterns, 1);
    require(fread(p.rows[tip], 1, p.patterns, stdin) == p.patterns, "a row ends early");
  }
  return p;
}

/*
 * A node has one buffer, whichever way it faces. With site repeats it has one for each way, so that
 * turning round need not find the repeats again.
 */
static partial read_partial(const layout *l) {
  unsigned node = read_number(), branch = read_number(), number = read_number();
  unsigned buffer = REPEATS ? number : node;
  int scaled = node >= l->tips && l->scaling != UNSCALED;
  int scaler = scaled ? (int)(buffer - l->tips) : PLL_SCALE_BUFFER_NONE;
  return (partial){buffer, branch, scaler, node >= 2 * l->tips - 2};
}

static evaluation read_evaluation(const layout *l) {
  evaluation e = {0};
  e.matrix_count = read_number();
  e.operation_count = read_number();
  e.matrices = read_integers(e.matrix_count);
  e.lengths = read_doubles(e.matrix_count);
  e.operations = allocate(e.operation_count, sizeof(pll_operation_t));
  e.new_repeats = allocate(e.operation_count, sizeof(unsigned));
  for (unsigned i = 0; i < e.operation_count; i++) {
    partial result = read_partial(l), left = read_partial(l), right = read_partial(l);
    e.operations[i] = (pll_operation_t){result.buffer, result.scaler, left.buffer,  left.matrix,
                                        left.scaler,   right.buffer,  right.matrix, right.scaler};
    e.new_repeats[i] = read_number();
    e.has_spares |= result.spare;
  }
  e.near = read_partial(l);
  e.far = read_partial(l);
  e.is_fitted = read_number();
  e.is_valued = read_number();
  e.start = read_number();
  e.low = read_number();
  e.high = read_number();
  return e;
}

static step read_step(const layout *l) {
  step s = {read_number(), NULL};
  s.evaluations = allocate(s.count, sizeof(evaluation));
  for (unsigned i = 0; i < s.count; i++) s.evaluations[i] = read_evaluation(l);
  return s;
}

static unsigned best_attributes(enum scaling scaling) {
  unsigned attributes = scaling == PER_CATEGORY ? PLL_ATTRIB_RATE_SCALERS : 0;
#if defined(__x86_64__)
  _mm_setcsr(_mm_getcsr() | _MM_FLUSH_ZERO_ON); /* Denormal numbers are slow on some cores. */
  attributes |= __builtin_cpu_supports("avx2")  ? PLL_ATTRIB_ARCH_AVX2
                : __builtin_cpu_supports("avx") ? PLL_ATTRIB_ARCH_AVX
                                                : PLL_ATTRIB_ARCH_SSE;
#endif
#ifdef SITE_REPEATS
  return attributes | PLL_ATTRIB_SITE_REPEATS;
#else
  return attributes | PLL_ATTRIB_PATTERN_TIP;
#endif
}

#ifdef SITE_REPEATS
/* The library's own allocator frees and allocates whenever a spare buffer's size changes. */
static void grow_only(pll_partition_t *pll, unsigned buffer, int scaler, unsigned sites) {
  if (sites > pll->repeats->pernode_allocated_clvs[buffer]) {
    pll_default_reallocate_repeats(pll, buffer, scaler, sites);
  }
}

/* A twin's repeats hold, unless a move below it has changed whether the library uses any there. */
static int repeats_hold(pll_partition_t *pll, const pll_operation_t *o) {
  return !pll->repeats->pernode_ids[o->parent_clv_index] ==
         !pll->repeats->enable_repeats(pll, o->child1_clv_index, o->child2_clv_index);
}

static void update_partials(pll_partition_t *pll, const evaluation *e, int find_repeats) {
  if (find_repeats || !e->has_spares || !pll_repeats_enabled(pll)) {
    pll_update_partials_rep(pll, e->operations, e->operation_count, find_repeats);
    return;
  }
  for (unsigned i = 0; i < e->operation_count; i++) {
    const pll_operation_t *o = &e->operations[i];
    pll_update_partials_rep(pll, o, 1, e->new_repeats[i] || !repeats_hold(pll, o));
  }
}
#else
static void update_partials(pll_partition_t *pll, const evaluation *e, int find_repeats) {
  (void)find_repeats;
  pll_update_partials(pll, e->operations, e->operation_count);
}
#endif

static void prepare(const layout *l, part *p, unsigned buffers) {
  unsigned inner = buffers - l->tips;
  p->pll = pll_partition_create(l->tips, inner, p->states, p->patterns, 1, l->matrices,
                                p->categories, inner, best_attributes(l->scaling));
  require(p->pll != NULL, pll_errmsg);
#ifdef SITE_REPEATS
  /* The library does without repeats on very few sites. */
  if (pll_repeats_enabled(p->pll)) p->pll->repeats->reallocate_repeats = grow_only;
#endif
  pll_set_frequencies(p->pll, 0, p->frequencies);
  pll_set_subst_params(p->pll, 0, p->exchangeabilities);
  pll_set_category_rates(p->pll, p->rates);
  pll_set_category_weights(p->pll, p->category_weights);
  pll_set_pattern_weights(p->pll, p->pattern_weights);
  size_t size = sizeof(double) * p->patterns * p->categories * p->pll->states_padded;
  if (p->sumtable == NULL) p->sumtable = pll_aligned_alloc(size, p->pll->alignment);
  require(p->sumtable != NULL, "out of memory");
  for (unsigned tip = 0; tip < l->tips; tip++) {
    require(pll_set_tip_states(p->pll, tip, p->map, p->rows[tip]), pll_errmsg);
  }
  if (p->invariant > 0) {
    require(pll_update_invariant_sites_proportion(p->pll, 0, p->invariant), pll_errmsg);
  }
}

/* A Newton step is the last if it is expected to end this near the top, in units of lnL. */
static const double LAST_LOSS = 1e-4;

/* From about here saturation bends the curve, and a long step may land where it is flat. */
static const double LONG_BRANCH = 0.5;

/*
 * Newton's step in the inverse of the length, which is exact for a Poisson count of changes. The
 * plain step stands in where that has no top, or where it alone sees that the top lies at zero.
 */
static double newton_step(double length, double slope, double curvature) {
  if (!(curvature < 0)) return slope > 0 ? INFINITY : 0;
  double plain = length - slope / curvature, share = 1 + slope / (curvature * length);
  return share <= 0 || (share > 4 && plain < 0) ? plain : length / share;
}

/* Returns the best length from the sum tables. No call is spent on confirming the last step. */
static double best_length(const evaluation *e, const part *parts, unsigned count) {
  double length = e->start, low = e->low, high = e->high;
  int low_is_tried = 0;
  for (int steps = 0; steps < 64; steps++) {
    double slope = 0, curvature = 0;
    for (const part *p = parts; p < parts + count; p++) {
      double first, second; /* of minus the log-likelihood */
      pll_compute_likelihood_derivatives(p->pll, e->near.scaler, e->far.scaler, length, p->zeros,
                                         p->sumtable, &first, &second);
      slope -= first;
      curvature -= second;
    }
    *(slope > 0 ? &low : &high) = length;
    low_is_tried |= slope > 0;
    if (!(fabs(slope) * (high - low) > LAST_LOSS)) break;
    double next = fmin(newton_step(length, slope, curvature), 2 * length + LONG_BRANCH);
    if (next <= low && !low_is_tried) {
      /*
       * A site that needs a change here adds 1 to bend * length^2. The slope's term allows for what
       * unequal rates may hide of that. With no such site, the slope stays negative to the bound.
       */
      double bend = fabs(curvature) - 4 * slope;
      if (bend * length * length < 0.25 && slope < 2 * curvature * length) return low;
      next = low;
    } else if (next <= low || next >= high) {
      next = sqrt(low * high);
    } else {
      double change = (next - length) / fmin(fmin(length, next), LONG_BRANCH);
      if (slope * (next - length) / 2 * change * change < LAST_LOSS) return next;
    }
    length = next;
  }
  return length;
}

static void fit(const evaluation *e, const part *parts, unsigned count) {
  for (const part *p = parts; p < parts + count; p++) {
    require(pll_update_sumtable(p->pll, e->near.buffer, e->far.buffer, e->near.scaler,
                                e->far.scaler, p->zeros, p->sumtable),
            pll_errmsg);
  }
  double length = best_length(e, parts, count);
  for (const part *p = parts; p < parts + count; p++) {
    pll_update_prob_matrices(p->pll, p->zeros, &e->far.matrix, &length, 1);
  }
}

static double value_across(const evaluation *e, const part *p) {
  return pll_compute_edge_loglikelihood(p->pll, e->near.buffer, e->near.scaler, e->far.buffer,
                                        e->far.scaler, e->far.matrix, p->zeros, NULL);
}

static double evaluate(const evaluation *e, const part *parts, unsigned count, int find_repeats) {
  double sum = 0;
  for (const part *p = parts; p < parts + count; p++) {
    if (e->matrix_count > 0) {
      pll_update_prob_matrices(p->pll, p->zeros, e->matrices, e->lengths, e->matrix_count);
    }
    update_partials(p->pll, e, find_repeats);
    if (!e->is_fitted) sum += value_across(e, p);
  }
  if (e->is_fitted) {
    fit(e, parts, count);
    for (unsigned i = 0; e->is_valued && i < count; i++) sum += value_across(e, &parts[i]);
  }
  return sum;
}

/* Times a step as Stopwatch.java does: by the wall clock, capped by the thread's CPU time. */
static outcome take(const step *s, const part *parts, unsigned count, int find_repeats) {
  outcome o = {0, -INFINITY, 0};
  double cpu = now(CLOCK_THREAD_CPUTIME_ID);
  double wall = now(CLOCK_MONOTONIC);
  for (const evaluation *e = s->evaluations; e < s->evaluations + s->count; e++) {
    double value = evaluate(e, parts, count, find_repeats);
    if (e->is_valued && (value > o.best || isnan(value))) o.best = value;
    o.values += e->is_valued;
  }
  wall = now(CLOCK_MONOTONIC) - wall;
  cpu = now(CLOCK_THREAD_CPUTIME_ID) - cpu;
  o.seconds = cpu > 0 && cpu < wall ? cpu : wall;
  return o;
}

static void run_lap(const step *lap, unsigned steps, const part *parts, unsigned count,
                    int find_repeats) {
  outcome *outcomes = allocate(steps, sizeof(outcome));
  for (unsigned at = 0; at < steps; at++) outcomes[at] = take(&lap[at], parts, count, find_repeats);
  for (const outcome *o = outcomes; o < outcomes + steps; o++) {
    printf("%a %a %u ", o->seconds, o->best, o->values);
  }
  free(outcomes);
}

int main(void) {
  layout l;
  l.scaling = (enum scaling)read_number();
  l.tips = read_number();
  unsigned count = read_number();
  part *parts = allocate(count, sizeof(part));
  for (unsigned i = 0; i < count; i++) parts[i] = read_part(l.tips);
  unsigned nodes = 2 * l.tips - 2, partials = read_number(), spares = read_number();
  l.matrices = nodes + read_number();
  unsigned steps = read_number();
  evaluation first = read_evaluation(&l);
  step *lap = allocate(steps, sizeof(step));
  for (unsigned at = 0; at < steps; at++) lap[at] = read_step(&l);
  require(getchar() == 'P', "the input does not end as expected");

  double start = now(CLOCK_MONOTONIC);
  for (unsigned i = 0; i < count; i++) prepare(&l, &parts[i], nodes);
  double value = evaluate(&first, parts, count, 1);
  printf("%a %a 1", now(CLOCK_MONOTONIC) - start, value);

  /* The first lap is the rehearsal. It makes the further buffers, and finds the lasting repeats. */
  for (int rehearsal = 1; puts("") != EOF && fflush(stdout) == 0 && getchar() == 'L'; rehearsal = 0) {
    for (unsigned i = 0; rehearsal && i < count; i++) {
      pll_partition_destroy(parts[i].pll);
      prepare(&l, &parts[i], REPEATS ? partials : nodes + spares);
    }
    run_lap(lap, steps, parts, count, rehearsal);
  }
  return 0;
}
