/** Text, numbers, dates and tables as people really type and save them. */
@Export(attribute = {"radbudget=private", "mandatory:=radbudget"})
@Version("1.0.0")
@NullMarked
package org.radbudget.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
