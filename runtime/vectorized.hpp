#pragma once

/// Compiles a function for AVX2 with FMA too. The loader picks a version that the processor has, so
/// one binary runs on any x86-64.
#if defined(__x86_64__) && defined(__GNUC__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define STAGECRAFT_VECTORIZED [[gnu::target_clones("arch=x86-64-v3", "default")]]
#else
#define STAGECRAFT_VECTORIZED
#endif
