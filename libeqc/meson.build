core_include = [include_directories('include'), thermo_include]
subdir('include')

# From the bottom layer to the top.
core_sources = []
sources_for_each_isa = []
foreach layer : ['base', 'model', 'state', 'solve', 'flow', 'verify', 'api', 'solutes']
  subdir('src' / layer)
endforeach

instruction_sets = {'portable': []}
dispatch_args = []
# GCC does not align the Windows stack for AVX (GCC bug 54412), so its moves must not assume that.
unaligned = host_machine.system() == 'windows' and cc.get_id() == 'gcc' ? ['-Wa,-muse-unaligned-vector-move'] : []
if host_machine.cpu_family() == 'x86_64' and cc.has_multi_arguments(['-mavx512dq'] + unaligned)
  instruction_sets += {
    'avx2': ['-DKERNEL_AVX2', '-mavx2', '-mfma'] + unaligned,
    'avx512': ['-DKERNEL_AVX512', '-mavx512f', '-mavx512dq', '-mfma'] + unaligned,
  }
  dispatch_args = ['-DEQC_X86_KERNELS']
endif

# The loops that matter are unrolled by pragma, so -O3 only slows the build.
quick_build = get_option('b_sanitize') != 'none' or get_option('optimization') in ['0', 'g']
optimisation = quick_build ? ['-O1', '-DKERNEL_QUICK_BUILD'] : ['-O2']

vector_args = optimisation + ['-ffp-contract=fast', '-fno-math-errno']
vector_library = {
  'include_directories': [core_include, 'src'],
  'gnu_symbol_visibility': 'hidden',
  'pic': true,
}
kernels = []
foreach isa, isa_args : instruction_sets
  kernels += static_library(
    'lanes-' + isa,
    sources_for_each_isa,
    kwargs: vector_library,
    c_args: isa_args + vector_args,
  )
  # Few x86 processors lack AVX2, so there the portable set has only the kernel for any size.
  has_fixed = get_option('fixed_kernels') and not (isa == 'portable' and instruction_sets.has_key('avx2'))
  foreach elements : range(has_fixed ? 6 : 1)
    name = '@0@_@1@'.format(isa, elements)
    kernels += static_library(
      'kernel-' + name,
      'src/solve/vector/kernel.c',
      kwargs: vector_library,
      c_args: isa_args + vector_args + [
        '-DKERNEL_NAME=eqc_kernel_' + name,
        '-DKERNEL_ELEMENTS=@0@'.format(elements),
      ],
    )
  endforeach
endforeach

in_wheel = get_option('wheel')
libeqc = both_libraries(
  'eqc',
  core_sources,
  include_directories: [core_include, 'src'],
  c_args: core_args + dispatch_args + (get_option('fixed_kernels') ? ['-DEQC_FIXED_KERNELS'] : []),
  link_whole: [thermo] + kernels,
  dependencies: libm,
  gnu_symbol_visibility: 'hidden',
  version: meson.project_version(),
  install: not in_wheel,
)

eqc_dep = declare_dependency(link_with: libeqc, include_directories: core_include, dependencies: libm)
eqc_static_dep = declare_dependency(
  link_with: libeqc.get_static_lib(),
  include_directories: core_include,
  dependencies: libm,
)
meson.override_dependency('eqc', eqc_dep)

if not in_wheel
  install_headers(core_headers, subdir: 'eqc-1.0/eqc')
  install_data(glenn_notices, install_dir: get_option('datadir') / 'doc/eqc/nasa-glenn')
  pkgconfig.generate(
    libeqc,
    description: 'Chemical equilibrium',
    subdirs: 'eqc-1.0',
    variables: 'fortran_source=${includedir}/eqc-1.0/eqc.f90',
    uninstalled_variables: 'fortran_source=${prefix}/libeqc/fortran/eqc.f90',
  )
  subdir('cmake')
  subdir('fortran')
endif
