/** The window around the workspaces: start page, tabs, menus, files and themes. */
@NullMarked
package org.caregrid.ui.shell;

import org.jspecify.annotations.NullMarked;
