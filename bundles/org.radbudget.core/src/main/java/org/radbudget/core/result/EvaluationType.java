package org.radbudget.core.result;

/** How a standard uncertainty was evaluated (JCGM 100, 4.2 and 4.3). */
public enum EvaluationType {
  A,
  B
}
