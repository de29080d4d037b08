datadir = get_option('datadir')

# Whatever links ui_support_dep finds the settings schema compiled.
compiled_schemas = []
if get_option('gui')
  schema = files(app_id + '.gschema.xml')
  compiled_schemas = custom_target(input: schema, output: 'gschemas.compiled',
    command: [find_program('glib-compile-schemas'), '--strict', '--targetdir=@OUTDIR@',
      '@CURRENT_SOURCE_DIR@'],
    build_by_default: true)
  install_data(schema, install_dir: datadir / 'glib-2.0/schemas')
endif

install_subdir('examples', install_dir: datadir / 'plenum')
subdir('lessons')
install_man('plenum.1')
install_data('plenum.bash', rename: 'plenum', install_dir: datadir / 'bash-completion/completions')

if not get_option('gui')
  subdir_done()
endif

desktop_file = i18n.merge_file(input: app_id + '.desktop.in', output: app_id + '.desktop',
  type: 'desktop', po_dir: '../po', install: true, install_dir: datadir / 'applications')
metainfo_file = i18n.merge_file(
  input: configure_file(input: app_id + '.metainfo.xml.in', output: '@PLAINNAME@',
    configuration: {'WEBSITE': get_option('website')}),
  output: app_id + '.metainfo.xml', po_dir: '../po', install: true,
  install_dir: datadir / 'metainfo')
install_man('plenum-gui.1')
install_data(app_id + '.xml', install_dir: datadir / 'mime/packages')
install_data('icons' / app_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data('icons' / app_id + '-symbolic.svg',
  install_dir: datadir / 'icons/hicolor/symbolic/apps')

import('gnome').post_install(glib_compile_schemas: true, gtk_update_icon_cache: true,
  update_desktop_database: true, update_mime_database: true)
