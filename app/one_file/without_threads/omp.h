#pragma once

// Stands in for OpenMP's header in the browser, where one thread does all the work.
inline int omp_get_max_threads() { return 1; }
inline int omp_get_num_procs() { return 1; }
inline int omp_get_level() { return 0; }
inline int omp_get_team_size(int /*level*/) { return 1; }
