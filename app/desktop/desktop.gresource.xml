<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/plenum/Plenum">
    <file>import-dialog.ui</file>
    <file>notice.ui</file>
    <file>optimizer-panel.ui</file>
    <file>preferences.ui</file>
    <file>run-row.ui</file>
    <file>runs-view.ui</file>
    <file alias="gtk/help-overlay.ui">shortcuts.ui</file>
    <file>start-page.ui</file>
    <file>style.css</file>
    <file>timeline-import.ui</file>
    <file>window.ui</file>
    <file alias="icons/scalable/apps/org.plenum.Plenum.svg">org.plenum.Plenum.svg</file>
  </gresource>
</gresources>
