package org.quantail.commands;

import java.util.List;

/** A service that adds commands to both the operating system's shell and Gogo. */
public interface CommandSet {
    /** Returns a new, unfilled instance of each command. */
    List<Command> create();

    /** Returns where these commands stand in the help; the lowest comes first. */
    int position();
}
