<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/plenum/Plenum">
    <file alias="import-dialog.ui">panels/import-dialog.ui</file>
    <file alias="notice.ui">panels/notice.ui</file>
    <file alias="optimizer-panel.ui">panels/optimizer-panel.ui</file>
    <file alias="preferences.ui">panels/preferences.ui</file>
    <file alias="run-row.ui">panels/run-row.ui</file>
    <file alias="runs-view.ui">panels/runs-view.ui</file>
    <file alias="gtk/help-overlay.ui">window/shortcuts.ui</file>
    <file alias="start-page.ui">panels/start-page.ui</file>
    <file>style.css</file>
    <file alias="timeline-import.ui">window/timeline-import.ui</file>
    <file alias="window.ui">window/window.ui</file>
    <file alias="icons/scalable/apps/org.plenum.Plenum.svg">org.plenum.Plenum.svg</file>
  </gresource>
</gresources>
