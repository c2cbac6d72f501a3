<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is google-java-format's job, and bug patterns are Error Prone's. These rules cover the rest. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength"><property name="max" value="400"/></module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="RedundantImport"/>
    <module name="EqualsHashCode"/>
    <module name="StringLiteralEquality"/>
    <module name="FallThrough"/>
    <module name="EmptyStatement"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="ModifierOrder"/>
    <module name="OneTopLevelClass"/>
    <module name="OuterTypeFilename"/>
    <module name="TypeName"/>
    <module name="UpperEll"/>
    <!-- An empty catch block needs a comment that says why. -->
    <module name="EmptyCatchBlock"/>
    <module name="RegexpSinglelineJava">
      <property name="format" value="Map&lt;String, (@Nullable )?Object&gt;"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Use a typed record instead of a map of objects."/>
    </module>
  </module>
</module>
