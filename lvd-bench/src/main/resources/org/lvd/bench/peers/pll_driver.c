/*
 * Times libpll, or libpll-2 when compiled with -DSITE_REPEATS, for `lvd peers`.
 *
 * Standard input holds words that PllInput.java writes: the tree, the partitions and the script.
 * At the letter P the driver prepares, and prints the seconds and the first log-likelihood. At
 * each letter L it runs the script once, and prints each step's seconds and log-likelihood.
 *
 * Nodes are numbered as in Phylogeny: tips first, parents after their children, the root last. An
 * edge has the number of the node below it. Like RAxML-NG, the driver joins the root's two edges
 * and evaluates across them, which saves one partial.
 */
#include <libpll/pll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#if defined(SITE_REPEATS) && !defined(PLL_ATTRIB_SITE_REPEATS)
#error "this pll.h has no site repeats, so it is not libpll-2"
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
  unsigned tips, root;
  unsigned *parents, *left, *right;
  unsigned *edges; /* 0, 1, 2, ...: the matrix indices of a full evaluation */
  double *lengths;
  enum scaling scaling;
  pll_operation_t *operations; /* of the nodes from tips to root - 1 */
  pll_operation_t *path;
} tree;

typedef struct {
  unsigned states, patterns, categories;
  double invariant;
  double *frequencies, *exchangeabilities, *rates, *category_weights;
  unsigned *pattern_weights;
  unsigned *zeros; /* every category uses rate matrix 0 */
  state_set map[256];
  char **rows;
  pll_partition_t *pll;
} part;

typedef struct {
  unsigned fulls, edits;
  double **lengths;
  unsigned *edited_edges;
  double *edited_lengths;
} script;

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

static tree read_tree(void) {
  tree t = {0};
  t.scaling = (enum scaling)read_number();
  t.tips = read_number();
  t.root = 2 * t.tips - 2;
  t.parents = read_integers(t.root);
  t.lengths = read_doubles(t.root);
  return t;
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

static script read_script(unsigned edges) {
  script s = {0};
  s.fulls = read_number();
  s.edits = read_number();
  s.lengths = allocate(s.fulls, sizeof(double *));
  for (unsigned full = 0; full < s.fulls; full++) s.lengths[full] = read_doubles(edges);
  s.edited_edges = read_integers(s.edits);
  s.edited_lengths = read_doubles(s.edits);
  return s;
}

static int scaler(const tree *t, unsigned node) {
  return node < t->tips || t->scaling == UNSCALED ? PLL_SCALE_BUFFER_NONE : (int)(node - t->tips);
}

static void plan_operations(tree *t) {
  t->left = allocate(t->root, sizeof(unsigned));
  t->right = allocate(t->root, sizeof(unsigned));
  t->edges = allocate(t->root, sizeof(unsigned));
  for (unsigned edge = 0; edge < t->root; edge++) {
    t->edges[edge] = edge;
    t->left[t->parents[edge]] = t->right[t->parents[edge]];
    t->right[t->parents[edge]] = edge;
  }
  t->operations = allocate(t->tips, sizeof(pll_operation_t));
  t->path = allocate(t->tips, sizeof(pll_operation_t));
  for (unsigned node = t->tips; node < t->root; node++) {
    unsigned left = t->left[node], right = t->right[node];
    t->operations[node - t->tips] = (pll_operation_t){
        node, scaler(t, node), left, left, scaler(t, left), right, right, scaler(t, right)};
  }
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

static void prepare(const tree *t, part *p) {
  unsigned inner = t->tips - 2;
  p->pll = pll_partition_create(t->tips, inner, p->states, p->patterns, 1, t->root, p->categories,
                                inner, best_attributes(t->scaling));
  require(p->pll != NULL, pll_errmsg);
  pll_set_frequencies(p->pll, 0, p->frequencies);
  pll_set_subst_params(p->pll, 0, p->exchangeabilities);
  pll_set_category_rates(p->pll, p->rates);
  pll_set_category_weights(p->pll, p->category_weights);
  pll_set_pattern_weights(p->pll, p->pattern_weights);
  for (unsigned tip = 0; tip < t->tips; tip++) {
    require(pll_set_tip_states(p->pll, tip, p->map, p->rows[tip]), pll_errmsg);
  }
  if (p->invariant > 0) {
    require(pll_update_invariant_sites_proportion(p->pll, 0, p->invariant), pll_errmsg);
  }
#ifdef SITE_REPEATS
  /* The topology is fixed, so the repeats are found once. */
  for (unsigned node = 0; node < inner && pll_repeats_enabled(p->pll); node++) {
    pll_update_repeats(p->pll, &t->operations[node]);
  }
#endif
}

static void update_partials(const part *p, const pll_operation_t *operations, unsigned count) {
#ifdef SITE_REPEATS
  pll_update_partials_rep(p->pll, operations, count, 0);
#else
  pll_update_partials(p->pll, operations, count);
#endif
}

static void update_joined_matrix(const tree *t, const part *p) {
  double length = t->lengths[t->left[t->root]] + t->lengths[t->right[t->root]];
  pll_update_prob_matrices(p->pll, p->zeros, &t->left[t->root], &length, 1);
}

static double log_likelihood(const tree *t, const part *p) {
  unsigned left = t->left[t->root], right = t->right[t->root];
  return pll_compute_edge_loglikelihood(p->pll, right, scaler(t, right), left, scaler(t, left),
                                        left, p->zeros, NULL);
}

static double full(const tree *t, const part *parts, unsigned count) {
  double sum = 0;
  for (const part *p = parts; p < parts + count; p++) {
    pll_update_prob_matrices(p->pll, p->zeros, t->edges, t->lengths, t->root);
    update_joined_matrix(t, p);
    update_partials(p, t->operations, t->tips - 2);
    sum += log_likelihood(t, p);
  }
  return sum;
}

static double edit(const tree *t, const part *parts, unsigned count, unsigned edge) {
  unsigned depth = 0;
  for (unsigned node = t->parents[edge]; node != t->root; node = t->parents[node]) {
    t->path[depth++] = t->operations[node - t->tips];
  }
  double sum = 0;
  for (const part *p = parts; p < parts + count; p++) {
    if (depth == 0) {
      update_joined_matrix(t, p);
    } else {
      pll_update_prob_matrices(p->pll, p->zeros, &edge, &t->lengths[edge], 1);
      update_partials(p, t->path, depth);
    }
    sum += log_likelihood(t, p);
  }
  return sum;
}

/* Times each step as Stopwatch.java does: by the wall clock, capped by the thread's CPU time. */
static void run_lap(tree *t, const part *parts, unsigned count, const script *s) {
  unsigned steps = s->fulls + s->edits;
  double *times = allocate(steps, sizeof(double));
  double *values = allocate(steps, sizeof(double));
  for (unsigned step = 0; step < steps; step++) {
    double cpu = now(CLOCK_THREAD_CPUTIME_ID);
    double wall = now(CLOCK_MONOTONIC);
    if (step < s->fulls) {
      memcpy(t->lengths, s->lengths[step], t->root * sizeof(double));
      values[step] = full(t, parts, count);
    } else {
      unsigned edge = s->edited_edges[step - s->fulls];
      t->lengths[edge] = s->edited_lengths[step - s->fulls];
      values[step] = edit(t, parts, count, edge);
    }
    wall = now(CLOCK_MONOTONIC) - wall;
    cpu = now(CLOCK_THREAD_CPUTIME_ID) - cpu;
    times[step] = cpu > 0 && cpu < wall ? cpu : wall;
  }
  for (unsigned step = 0; step < steps; step++) {
    printf("%a %a ", times[step], values[step]);
  }
  free(times);
  free(values);
}

int main(void) {
  tree t = read_tree();
  unsigned count = read_number();
  part *parts = allocate(count, sizeof(part));
  for (unsigned i = 0; i < count; i++) parts[i] = read_part(t.tips);
  script s = read_script(t.root);
  require(getchar() == 'P', "the input does not end as expected");

  double start = now(CLOCK_MONOTONIC);
  plan_operations(&t);
  for (unsigned i = 0; i < count; i++) prepare(&t, &parts[i]);
  double first = full(&t, parts, count);
  printf("%a %a", now(CLOCK_MONOTONIC) - start, first);
  while (puts("") != EOF && fflush(stdout) == 0 && getchar() == 'L') {
    run_lap(&t, parts, count, &s);
  }
  return 0;
}
