<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/plenum/Plenum">
    <file>canvas.css</file>
    <file>canvas.ui</file>
    <file>canvas-menu.ui</file>
    <file>finder.ui</file>
    <file>problem-button.ui</file>
    <file>time-bar.ui</file>
  </gresource>
  <gresource prefix="/org/plenum/Plenum/canvas">
    <file>icons/scalable/actions/plenum-fit-symbolic.svg</file>
    <file>icons/scalable/actions/plenum-grid-symbolic.svg</file>
    <file>icons/scalable/actions/plenum-layout-symbolic.svg</file>
    <file>icons/scalable/actions/plenum-node-symbolic.svg</file>
    <file>icons/scalable/actions/plenum-pan-symbolic.svg</file>
    <file>icons/scalable/actions/plenum-select-symbolic.svg</file>
    <file>icons/scalable/actions/plenum-split-symbolic.svg</file>
    <file>icons/scalable/actions/plenum-zoom-in-symbolic.svg</file>
    <file>icons/scalable/actions/plenum-zoom-out-symbolic.svg</file>
  </gresource>
</gresources>
