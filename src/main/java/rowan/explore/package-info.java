/**
 * The explorer: a web page, served on loopback, that shows a statement walking the real B+ tree.
 *
 * <p>Start with {@link rowan.explore.Explorer}, the server, and {@link rowan.explore.Api}, which lists what the page can
 * ask. {@link rowan.explore.Workbench} runs statements, {@link rowan.explore.Narrator} puts their traces into words, and
 * {@link rowan.explore.Outline} picks the part of a tree to draw. The page itself is in this package's resources, from
 * {@code main.js} on. It lays out what it is sent, and never compares a key.
 */
@NullMarked
package rowan.explore;

import org.jspecify.annotations.NullMarked;
