<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/plenum/Plenum">
    <file>control-card.ui</file>
    <file>debrief-view.ui</file>
    <file>desk.ui</file>
    <file>disturbance-form.ui</file>
    <file>exercise-editor.ui</file>
  </gresource>
</gresources>
