<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-plenum-project">
    <comment>Plenum project</comment>
    <comment xml:lang="de">Plenum-Projekt</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="org.plenum.Plenum"/>
    <glob pattern="*.plenum"/>
  </mime-type>
</mime-info>
