/** What a report says, in one language and in no particular layout. HTML and PDF lay it out. */
@Export(attribute = {"radbudget=private", "mandatory:=radbudget"})
@Version("1.0.0")
@NullMarked
package org.radbudget.report.document;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
