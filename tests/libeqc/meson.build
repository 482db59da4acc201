rig_dep = declare_dependency(
  link_with: static_library('rig', 'rig.c', 'workload.c', dependencies: eqc_static_dep),
  dependencies: eqc_static_dep,
)

# The suite "portable" needs no GLib, so that it runs in cross builds.
references = custom_target(
  input: '../data/gas-states.json',
  output: 'reference.c',
  command: [find_program('compile_reference.py'), '@INPUT@', '@OUTPUT@'],
)
test(
  'reference',
  executable('test-reference', 'test_reference.c', references, dependencies: rig_dep),
  protocol: 'tap',
  suite: ['portable', 'libeqc'],
  timeout: 600,
)

# It sees the core's own headers, to turn the vector path off.
campaign = executable(
  'campaign',
  'campaign/answer.c',
  'campaign/derivatives.c',
  'campaign/flows.c',
  'campaign/main.c',
  'campaign/states.c',
  'campaign/tally.c',
  'campaign/trial.c',
  'campaign/witness.c',
  include_directories: '../../libeqc/src',
  dependencies: rig_dep,
)
states = meson.is_cross_build() ? '4000' : '20000' # emulators are slow
flows = meson.is_cross_build() ? '200' : '600'
foreach kind, count : {'gas': states, 'condensed': states, 'flows': flows}
  test('campaign-' + kind, campaign, args: [kind, count], suite: ['portable', 'libeqc'], timeout: 600)
endforeach

# Seeds that lead into a narrow valley, or to a singular matrix.
foreach seed : ['748', '1534', '3762', '303186']
  test('campaign-seed-' + seed, campaign, args: ['gas', '1', seed], suite: ['portable', 'libeqc'])
endforeach

# Seeds whose target lies where a phase is priced out steeply.
foreach seed : ['1108', '2734']
  test('campaign-seed-' + seed, campaign, args: ['condensed', '1', seed], suite: ['portable', 'libeqc'])
endforeach

# Seeds that melt between two phases whose ranges overlap, or whose pivot is lost in rounding.
foreach seed : ['1262', '3911']
  test('campaign-seed-' + seed, campaign, args: ['condensed', '1', seed], suite: ['portable', 'libeqc'])
endforeach

# Seeds in which lanes overflow, wait for others or start afresh, and must not disturb their neighbours.
foreach kind, seeds : {'gas': ['71', '143', '389', '3463', '5330', '5509'], 'condensed': ['448', '573', '859', '861']}
  foreach seed : seeds
    test('campaign-seed-' + seed, campaign, args: [kind, '1', seed], suite: ['portable', 'libeqc'])
  endforeach
endforeach

# Seeds whose flows have next to no gas, or lack a phase.
foreach seed : ['58', '124', '166', '190']
  test('campaign-seed-' + seed, campaign, args: ['flows', '1', seed], suite: ['portable', 'libeqc'])
endforeach

compilers = {'c': cc}
if add_languages('cpp', native: false, required: false)
  compilers += {'c++': meson.get_compiler('cpp')}
  test('c++-caller', executable('caller', 'caller.cpp', dependencies: eqc_dep), suite: 'portable')
endif
foreach language, compiler : compilers
  test(
    'headers-' + language,
    find_program('check_headers.py'),
    args: [language, core_headers, '--', compiler.cmd_array()],
    protocol: 'tap',
    suite: 'portable',
    timeout: 300,
  )
endforeach

if not glib_dep.found()
  subdir_done()
endif

allocators = '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free'
programs = [
  'batches',
  'certificate',
  'combustion',
  'condensed',
  'constraints',
  'derivatives',
  'determinism',
  'flow_certificate',
  'hard_flows',
  'hard_gases',
  'known',
  'nozzles',
  'pinned',
  'reactants',
  'refusals',
  'rockets',
  'shocks',
  'threads',
  'tubes',
  'vector_path',
] + (cc.has_link_argument(allocators) ? ['memory'] : [])

foreach name : programs
  test(
    name,
    executable(
      'test-' + name,
      'test_@0@.c'.format(name),
      dependencies: [rig_dep, glib_dep, dependency('threads')],
      link_args: name == 'memory' ? allocators : [],
    ),
    protocol: 'tap',
    args: '--tap',
    env: test_env,
    suite: name == 'threads' ? ['threads', 'libeqc'] : 'libeqc',
    timeout: 600,
  )
endforeach
