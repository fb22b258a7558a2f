<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.evoscope.Evoscope</id>
  <!-- AppStream requires this, and it covers this file alone. -->
  <metadata_license>CC0-1.0</metadata_license>
  <name>Evoscope</name>
  <summary>Watch evolutionary algorithms beside their theory</summary>
  <summary xml:lang="ru">Эволюционные алгоритмы рядом с их теорией</summary>
  <description>
    <p>
      Evoscope shows what an evolutionary algorithm does to a combinatorial problem, live, next to what theory says it must
      do. It has lessons for a classroom, solves benchmark instances, and exports figures and tables for papers.
    </p>
    <p xml:lang="ru">
      Evoscope показывает, как эволюционный алгоритм решает комбинаторную задачу, рядом с тем, что предсказывает теория.
      В программе есть уроки для занятий, решатели для тестовых задач и экспорт рисунков и таблиц для статей.
    </p>
  </description>
  <launchable type="desktop-id">evoscope.desktop</launchable>
  <provides>
    <binary>evoscope</binary>
    <binary>evoscope-cli</binary>
    <mediatype>application/x-evoscope</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
