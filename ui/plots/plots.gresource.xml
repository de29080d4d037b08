<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/plenum/Plenum">
    <file>plots.ui</file>
    <file>slim-toolbar.css</file>
  </gresource>
</gresources>
