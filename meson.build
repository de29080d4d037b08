project('plenum', 'c',
  version: '0.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')
i18n = import('i18n')
app_id = 'org.plenum.Plenum'

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DGETTEXT_PACKAGE="plenum"',
  '-DPLENUM_APP_ID="@0@"'.format(app_id),
  # What is deprecated only after the oldest versions that Plenum runs on has no successor there.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74', '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8', '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2', '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  cc.get_supported_arguments(
    '-Wno-unused-parameter', '-Wno-missing-field-initializers', '-Wshadow', '-Wformat=2',
    '-Wno-format-nonliteral', '-Wmissing-prototypes', '-Wstrict-prototypes', '-Wvla',
    '-Wwrite-strings', '-fno-math-errno', '-fno-semantic-interposition'),
  language: 'c',
)

subdir('engine')
subdir('po')
subdir('data')
subdir('ui')
subdir('app')
# What ./dev run needs, without the tests.
alias_target('programs', plenum_program, catalogues, get_option('gui') ? gui_program : [])
if get_option('tests')
  subdir('tests')
endif

# The window shows the manual as its help.
install_subdir('docs', install_dir: get_option('datadir') / 'plenum/help', strip_directory: true)
