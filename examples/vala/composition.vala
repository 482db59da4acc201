/* A window that draws a gas's equilibrium composition against temperature, and redraws it as you
 * type the gas and drag the pressure. gas.vala has the chemistry, and chart.vala the drawing.
 *
 *     valac --pkg gtk4 --pkg pangocairo --pkg eqc-gir-1.0 -X -lm -o composition *.vala
 *     ./composition
 */

class CompositionWindow : Gtk.ApplicationWindow {
    Gtk.Entry entry = new Gtk.Entry () { text = "air", hexpand = true };
    Gtk.CheckButton ions = new Gtk.CheckButton.with_mnemonic ("_Ions, to 20,000 K");
    Gtk.Label note = new Gtk.Label (null) { xalign = 0, ellipsize = END };
    Gtk.Scale log_pressure = new Gtk.Scale.with_range (HORIZONTAL, 2, 7, 0.01) { hexpand = true };
    Gtk.Label pressure_text = new Gtk.Label (null) { width_chars = 9, xalign = 1 };
    Chart chart = new Chart () { vexpand = true };
    Gas? gas;

    public CompositionWindow (Gtk.Application application) {
        Object (application: application, title: "Equilibrium Composition",
                default_width: 900, default_height: 640);
        set_titlebar (new Gtk.HeaderBar ());

        var page = new Gtk.Box (VERTICAL, 10) {
            margin_top = 14, margin_bottom = 10, margin_start = 16, margin_end = 16
        };
        page.append (labelled_row ("_Gas", entry, ions));
        page.append (note);
        page.append (new Gtk.Frame (null) { child = chart });
        page.append (labelled_row ("_Pressure", log_pressure, pressure_text));
        child = page;

        entry.placeholder_text = "Reactants by moles, such as CH4:1 O2:2";
        log_pressure.set_value (5);
        entry.changed.connect (change_gas);
        ions.toggled.connect (change_gas);
        log_pressure.value_changed.connect (change_pressure);
        change_gas ();
    }

    static Gtk.Widget labelled_row (string name, Gtk.Widget control, Gtk.Widget companion) {
        var row = new Gtk.Box (HORIZONTAL, 12);
        row.append (new Gtk.Label.with_mnemonic (name) { mnemonic_widget = control });
        row.append (control);
        row.append (companion);
        return row;
    }

    /* Bad text leaves the last good gas on the chart. */
    void change_gas () {
        try {
            gas = new Gas (entry.text, ions.active);
            tell (gas.summary, "dim-label");
            change_pressure ();
        } catch (Error error) {
            tell (error.message, "error");
        }
    }

    void change_pressure () {
        double pressure = Math.pow (10, log_pressure.get_value ());
        pressure_text.label = "%.3g bar".printf (pressure / 1e5);
        try {
            chart.show_curves (gas.curves_at (pressure), gas.temperatures);
        } catch (Error error) {
            tell (error.message, "error");
        }
    }

    void tell (string message, string style) {
        note.label = message;
        note.set_css_classes ({style});
    }
}

int main (string[] args) {
    var application = new Gtk.Application (null, NON_UNIQUE);
    application.activate.connect (() => new CompositionWindow (application).present ());
    return application.run (args);
}
