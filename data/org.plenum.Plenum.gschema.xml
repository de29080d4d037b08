<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="org.plenum.Plenum" path="/org/plenum/Plenum/">
    <key name="pressure-unit" type="s">
      <choices>
        <choice value="bar"/>
        <choice value="barg"/>
        <choice value="MPa"/>
        <choice value="psi"/>
      </choices>
      <default>'bar'</default>
      <summary>Unit in which pressures are shown and typed</summary>
    </key>
    <key name="flow-unit" type="s">
      <choices>
        <choice value="kg/s"/>
        <choice value="1000Nm3/h"/>
      </choices>
      <default>'kg/s'</default>
      <summary>Unit in which flows are shown and typed</summary>
    </key>
    <key name="simulate-after-edit" type="b">
      <default>true</default>
      <summary>Whether each edit starts a new simulation</summary>
    </key>
    <key name="window-width" type="i">
      <default>1280</default>
      <summary>Width of a window, until one has been resized</summary>
    </key>
    <key name="window-height" type="i">
      <default>740</default>
      <summary>Height of a window, until one has been resized</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether a window is maximized, until one has been resized</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>Files opened recently, the latest first</summary>
    </key>
  </schema>
</schemalist>
