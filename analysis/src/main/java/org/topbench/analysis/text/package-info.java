/**
 * Numbers and sentences for readers, and escapes that keep users' text as text. Start at Markup.
 */
package org.topbench.analysis.text;
