package org.radbudget.report;

import org.radbudget.api.Message;

/** A labelled figure or verdict, ready to be shown. */
public record Fact(Message label, Message value) {}
