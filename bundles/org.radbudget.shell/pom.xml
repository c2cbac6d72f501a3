<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.radbudget</groupId>
    <artifactId>radbudget</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.radbudget.shell</artifactId>
  <name>Desktop</name>
  <dependencies>
    <dependency><groupId>org.radbudget</groupId><artifactId>org.radbudget.api</artifactId></dependency>
    <dependency><groupId>org.radbudget</groupId><artifactId>org.radbudget.host</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.radbudget</groupId><artifactId>org.radbudget.core</artifactId></dependency>
    <dependency><groupId>org.radbudget</groupId><artifactId>org.radbudget.report</artifactId></dependency>
    <dependency><groupId>org.radbudget</groupId><artifactId>org.radbudget.chart</artifactId></dependency>
    <dependency><groupId>org.radbudget</groupId><artifactId>org.radbudget.validation</artifactId></dependency>
    <dependency><groupId>org.radbudget</groupId><artifactId>org.radbudget.batch</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.gtk.linux.x86_64</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.jface</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.commands</artifactId></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.common</artifactId></dependency>
    <dependency><groupId>org.radbudget</groupId><artifactId>org.eclipse.osgi</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><scope>provided</scope></dependency>
  </dependencies>
</project>
