<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-evoscope">
    <comment>Evoscope workbench</comment>
    <comment xml:lang="ru">Сохранённая работа Evoscope</comment>
    <icon name="evoscope"/>
    <glob pattern="*.evoscope"/>
    <magic priority="60">
      <match type="string" offset="0" value="{&quot;format&quot;:&quot;evoscope-workbench&quot;"/>
    </magic>
  </mime-type>
</mime-info>
