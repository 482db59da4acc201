rig_dep = declare_dependency(
  link_with: static_library('rig', 'rig.c', dependencies: eqc_static_dep),
  dependencies: eqc_static_dep,
)

campaign = executable('campaign', 'campaign.c', dependencies: rig_dep)

if glib_dep.found()
  foreach name : ['combustion', 'nozzles', 'shocks']
    program = executable('test-' + name, 'test_@0@.c'.format(name), dependencies: [rig_dep, glib_dep])
    test(name, program, protocol: 'tap', args: '--tap', env: test_env, suite: 'libeqc', timeout: 300)
  endforeach
endif
