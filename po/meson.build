# po/update keeps the catalogues current, and finds the sources without a POTFILES list.
catalogues = i18n.gettext('plenum')[0]
