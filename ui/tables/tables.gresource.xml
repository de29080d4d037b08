<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/plenum/Plenum">
    <file>table.css</file>
    <file>table.ui</file>
  </gresource>
  <gresource prefix="/org/plenum/Plenum/tables">
    <file>icons/scalable/actions/plenum-filter-symbolic.svg</file>
  </gresource>
</gresources>
