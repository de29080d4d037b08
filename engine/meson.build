gio_dep = dependency('gio-2.0', version: '>= 2.74')

# Each layer adds its sources, public headers and libraries.
engine_sources = []
engine_deps = [gio_dep, cc.find_library('m')]

subdir('model')
subdir('edit')
subdir('physics')
subdir('simulate')
subdir('optimize')
subdir('training')
subdir('store')
subdir('formats')

libplenum = shared_library('plenum', engine_sources,
  dependencies: engine_deps,
  # A program's function of the same name must not take the place of one of the library's.
  link_args: cc.get_supported_link_arguments('-Wl,-Bsymbolic-functions'),
  soversion: 0,
  install: true,
)
plenum_dep = declare_dependency(
  link_with: libplenum,
  include_directories: include_directories('.'),
  dependencies: [gio_dep, cc.find_library('m')],
)
import('pkgconfig').generate(libplenum,
  description: 'Simulation and optimization of gas networks under target-value control',
  subdirs: 'plenum',
  requires: gio_dep,
)

# Headers are public unless their name ends in -private.h.
foreach layer: ['model', 'edit', 'physics', 'simulate', 'optimize', 'training', 'store', 'formats']
  listing = run_command('find', layer, '-name', '*.h', '!', '-name', '*-private.h', check: true)
  install_headers(listing.stdout().split(), subdir: 'plenum' / layer)
endforeach
