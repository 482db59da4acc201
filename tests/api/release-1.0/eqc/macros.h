/* Linkage of the public functions. */
#ifndef EQC_MACROS_H
#define EQC_MACROS_H

#if defined(_WIN32) && defined(EQC_BUILDING)
#define EQC_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define EQC_API __attribute__((visibility("default")))
#else
#define EQC_API
#endif

#ifdef __cplusplus
#define EQC_BEGIN_DECLS extern "C" {
#define EQC_END_DECLS }
#else
#define EQC_BEGIN_DECLS
#define EQC_END_DECLS
#endif

#endif
