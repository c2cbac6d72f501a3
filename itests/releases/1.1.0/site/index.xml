<?xml version='1.0' encoding='UTF-8'?>
<repository xmlns="http://www.osgi.org/xmlns/repository/v1.0.0" name="Example site" increment="1797729634215">
  <resource>
    <capability namespace="osgi.identity">
      <attribute name="osgi.identity" value="org.example.library"/>
      <attribute name="type" value="osgi.bundle"/>
      <attribute name="version" value="1.0.0" type="Version"/>
    </capability>
    <capability namespace="osgi.wiring.package">
      <attribute name="bundle-symbolic-name" value="org.example.library"/>
      <attribute name="bundle-version" value="1.0.0" type="Version"/>
      <attribute name="osgi.wiring.package" value="org.example.library"/>
      <attribute name="version" value="1.0.0" type="Version"/>
      <attribute name="bnd.hashes" value="1424116846" type="List&lt;Long&gt;"/>
    </capability>
    <capability namespace="osgi.wiring.bundle">
      <attribute name="bundle-version" value="1.0.0" type="Version"/>
      <attribute name="osgi.wiring.bundle" value="org.example.library"/>
    </capability>
    <capability namespace="osgi.wiring.host">
      <attribute name="bundle-version" value="1.0.0" type="Version"/>
      <attribute name="osgi.wiring.host" value="org.example.library"/>
    </capability>
    <capability namespace="osgi.content">
      <attribute name="size" value="1467" type="Long"/>
      <attribute name="mime" value="application/vnd.osgi.bundle"/>
      <attribute name="url" value="org.example.library.jar"/>
      <attribute name="osgi.content" value="314785E757BF88461F57A7A9FCB9E8E4063BCE1BCCB0CCC8128C5ABD28D2F7AB"/>
    </capability>
    <requirement namespace="osgi.wiring.package">
      <directive name="filter" value="(osgi.wiring.package=java.lang)"/>
      <attribute name="osgi.wiring.package" value="java.lang"/>
    </requirement>
    <requirement namespace="osgi.ee">
      <directive name="filter" value="(&amp;(osgi.ee=JavaSE)(version=17))"/>
    </requirement>
  </resource>
  <resource>
    <capability namespace="osgi.identity">
      <attribute name="osgi.identity" value="org.example.twice"/>
      <attribute name="type" value="osgi.bundle"/>
      <attribute name="version" value="1.0.0" type="Version"/>
    </capability>
    <capability namespace="osgi.wiring.bundle">
      <attribute name="bundle-version" value="1.0.0" type="Version"/>
      <attribute name="osgi.wiring.bundle" value="org.example.twice"/>
    </capability>
    <capability namespace="osgi.wiring.host">
      <attribute name="bundle-version" value="1.0.0" type="Version"/>
      <attribute name="osgi.wiring.host" value="org.example.twice"/>
    </capability>
    <capability namespace="org.radbudget.method">
      <attribute name="org.radbudget.method" value="twice"/>
    </capability>
    <capability namespace="osgi.content">
      <attribute name="size" value="2679" type="Long"/>
      <attribute name="mime" value="application/vnd.osgi.bundle"/>
      <attribute name="url" value="org.example.twice.jar"/>
      <attribute name="osgi.content" value="37C140C77E78476CBDA1ACB8F230F888234F04D6B913EBA7259738915C7D7513"/>
    </capability>
    <capability namespace="osgi.service">
      <directive name="uses" value="org.radbudget.api"/>
      <attribute name="objectClass" value="org.radbudget.api.MeasurementMethod" type="List&lt;String&gt;"/>
    </capability>
    <requirement namespace="osgi.wiring.package">
      <directive name="filter" value="(osgi.wiring.package=java.lang)"/>
      <attribute name="osgi.wiring.package" value="java.lang"/>
    </requirement>
    <requirement namespace="osgi.wiring.package">
      <directive name="filter" value="(osgi.wiring.package=java.util)"/>
      <attribute name="osgi.wiring.package" value="java.util"/>
    </requirement>
    <requirement namespace="osgi.wiring.package">
      <directive name="filter" value="(&amp;(osgi.wiring.package=org.example.library)(version&gt;=1.0.0)(!(version&gt;=2.0.0)))"/>
      <attribute name="osgi.wiring.package" value="org.example.library"/>
    </requirement>
    <requirement namespace="osgi.wiring.package">
      <directive name="filter" value="(&amp;(osgi.wiring.package=org.radbudget.api)(version&gt;=1.1.0)(!(version&gt;=2.0.0)))"/>
      <attribute name="osgi.wiring.package" value="org.radbudget.api"/>
    </requirement>
    <requirement namespace="osgi.ee">
      <directive name="filter" value="(&amp;(osgi.ee=JavaSE)(version=17))"/>
    </requirement>
    <requirement namespace="osgi.extender">
      <directive name="filter" value="(&amp;(osgi.extender=osgi.component)(version&gt;=1.5.0)(!(version&gt;=2.0.0)))"/>
    </requirement>
  </resource>
</repository>
