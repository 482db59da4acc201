campaign = executable('campaign', 'campaign.c', dependencies: eqc_static_dep)
