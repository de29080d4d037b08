<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/plenum/Plenum">
    <file>initial-state.ui</file>
    <file>inspector.css</file>
    <file>summary.ui</file>
  </gresource>
</gresources>
