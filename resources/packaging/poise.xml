<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-poise">
    <comment>Poise project</comment>
    <sub-class-of type="application/json"/>
    <icon name="poise"/>
    <glob pattern="*.poise"/>
  </mime-type>
</mime-info>
