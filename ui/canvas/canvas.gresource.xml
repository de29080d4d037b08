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
    <file>icons/plenum-fit-symbolic.svg</file>
    <file>icons/plenum-grid-symbolic.svg</file>
    <file>icons/plenum-layout-symbolic.svg</file>
    <file>icons/plenum-node-symbolic.svg</file>
    <file>icons/plenum-pan-symbolic.svg</file>
    <file>icons/plenum-select-symbolic.svg</file>
    <file>icons/plenum-split-symbolic.svg</file>
    <file>icons/plenum-zoom-in-symbolic.svg</file>
    <file>icons/plenum-zoom-out-symbolic.svg</file>
  </gresource>
</gresources>
