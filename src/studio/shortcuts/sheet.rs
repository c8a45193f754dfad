//! The list of keys that the Help dialog shows.

/// A line of the shortcut sheet.
pub struct Shortcut {
    /// The names of the keys, with spaces between them.
    pub keys: &'static str,
    pub does: &'static str,
}

/// All shortcuts, in the order in which they are listed.
pub const SHEET: [Shortcut; 26] = [
    Shortcut {
        keys: "← →",
        does: "Previous and next step",
    },
    Shortcut {
        keys: "PageUp PageDown",
        does: "The same for a clicker; in a lesson, also the screens",
    },
    Shortcut {
        keys: "Home End",
        does: "First and last step",
    },
    Shortcut {
        keys: "Space",
        does: "Play or pause",
    },
    Shortcut {
        keys: "V B N E",
        does: "Tools: select, box, node, edge",
    },
    Shortcut {
        keys: "A",
        does: "Add a node",
    },
    Shortcut {
        keys: "C",
        does: "Add a triangle, linked to the node under the mouse or the selected one",
    },
    Shortcut {
        keys: "D",
        does: "Draw an edge from the selected node: pick its target, then Enter",
    },
    Shortcut {
        keys: ", .",
        does: "Select the previous or next node",
    },
    Shortcut {
        keys: "< >",
        does: "Select the previous or next edge",
    },
    Shortcut {
        keys: "1–9",
        does: "The selected nodes take that colour; on edges, type a weight",
    },
    Shortcut {
        keys: "Shift+1–9",
        does: "Offer that colour to the selected nodes, or withdraw it",
    },
    Shortcut {
        keys: "Enter F2",
        does: "Edit the selection",
    },
    Shortcut {
        keys: "M Shift+F10",
        does: "The menu of the selection, or of the canvas",
    },
    Shortcut {
        keys: "Shift+arrows",
        does: "Move the selected nodes",
    },
    Shortcut {
        keys: "R",
        does: "Reverse the selected edges",
    },
    Shortcut {
        keys: "Delete",
        does: "Delete the selection",
    },
    Shortcut {
        keys: "Ctrl+A",
        does: "Select all",
    },
    Shortcut {
        keys: "Ctrl+C Ctrl+X Ctrl+V",
        does: "Copy, cut, paste",
    },
    Shortcut {
        keys: "Ctrl+D",
        does: "Duplicate",
    },
    Shortcut {
        keys: "Ctrl+Z Ctrl+Y",
        does: "Undo, redo (⌘ on a Mac)",
    },
    Shortcut {
        keys: "F T",
        does: "Fit to view, tidy layout",
    },
    Shortcut {
        keys: "+ −",
        does: "Zoom",
    },
    Shortcut {
        keys: "P",
        does: "Present",
    },
    Shortcut {
        keys: "B .",
        does: "While presenting, blank the screen",
    },
    Shortcut {
        keys: "Esc ?",
        does: "Back out; this sheet",
    },
];
