install_subdir('.', exclude_files: 'meson.build', install_dir: datadir / 'plenum' / 'lessons')
