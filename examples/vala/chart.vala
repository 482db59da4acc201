/* The drawing of composition.vala: mole fractions on a log scale, against temperature. */

class Chart : Gtk.DrawingArea {
    public const int DECADES = 6;
    public const uint[] COLOURS = {
        0x1c71d8, 0xff7800, 0x26a269, 0xd6336c, 0x9141ac, 0x986a44,
        0x17b3c4, 0xe5a50a, 0x3d3846, 0x8bc34a, 0xf48fb1, 0x9a9996,
    };
    const uint PAPER = 0xffffff;
    const uint PANEL = 0xf7f9fc;
    const uint GRID = 0xdde2ea;
    const uint INK = 0x4a4f58;

    /* Margins, in pixels. */
    const int LEFT = 78;
    const int TOP = 22;
    const int RIGHT = 120;
    const int BOTTOM = 58;

    Curve[] curves;
    double[] temperatures;

    construct {
        set_size_request (520, 360);
        set_draw_func ((area, cr) => ((Chart) area).draw (cr));
    }

    public void show_curves (owned Curve[] curves, double[] temperatures) {
        this.curves = (owned) curves;
        this.temperatures = temperatures;
        queue_draw ();
    }

    double hottest { get { return temperatures[temperatures.length - 1]; } }

    double x_of (double temperature) {
        return LEFT + (get_width () - LEFT - RIGHT) * temperature / hottest;
    }

    double y_of (double fraction) {
        double decades = double.min (-Math.log10 (fraction), 2 * DECADES);
        return TOP + (get_height () - TOP - BOTTOM) * decades / DECADES;
    }

    double floor_y { get { return get_height () - BOTTOM; } }

    void draw (Cairo.Context cr) {
        set_colour (cr, PAPER);
        cr.paint ();
        set_colour (cr, PANEL);
        cr.rectangle (LEFT, TOP, x_of (hottest) - LEFT, floor_y - TOP);
        cr.fill ();
        draw_axes (cr);

        cr.set_line_width (2.5);
        cr.set_line_join (ROUND);
        draw_legend (cr);
        cr.rectangle (LEFT, 0, x_of (hottest) - LEFT, floor_y);
        cr.clip ();
        for (int c = curves.length - 1; c >= 0; c--) {
            for (int i = 0; i < temperatures.length; i++)
                cr.line_to (x_of (temperatures[i]), y_of (curves[c].fractions[i]));
            set_colour (cr, COLOURS[c]);
            cr.stroke ();
        }
    }

    void draw_axes (Cairo.Context cr) {
        cr.set_line_width (1);
        for (int decade = 0; decade <= DECADES; decade++) {
            double y = Math.round (y_of (Math.pow (10, -decade))) - 0.5;
            draw_line (cr, GRID, LEFT, y, x_of (hottest), y);
            write (cr, decade == 0 ? "1" : @"10<sup>−$decade</sup>", LEFT - 8, y, 1);
        }
        int step = hottest > 10000 ? 4000 : 1000;
        for (int temperature = 0; temperature <= hottest; temperature += step) {
            double x = Math.round (x_of (temperature)) - 0.5;
            draw_line (cr, GRID, x, TOP, x, floor_y);
            write (cr, @"$temperature", x, floor_y + 16, 0.5);
        }
        write (cr, "Temperature, K", x_of (hottest / 2), floor_y + 40, 0.5);
        cr.save ();
        cr.rotate (-Math.PI / 2);
        write (cr, "Mole fraction", -(TOP + floor_y) / 2, 20, 0.5);
        cr.restore ();
    }

    void draw_legend (Cairo.Context cr) {
        double x = x_of (hottest) + 18;
        for (int c = 0; c < curves.length; c++) {
            double y = TOP + 10 + 24 * c;
            draw_line (cr, COLOURS[c], x, y, x + 22, y);
            write (cr, formula (curves[c].species), x + 30, y, 0);
        }
    }

    /* Markup with the counts lowered and the charge raised, and without NASA's ",acetylene". */
    static string formula (string species) {
        var markup = new StringBuilder ();
        string name = species.split (",")[0];
        for (int i = 0; i < name.length; i++) {
            char c = name[i];
            if (c.isdigit () && i > 0)
                markup.append (@"<sub>$c</sub>");
            else if (c == '+' || (c == '-' && i == name.length - 1))
                markup.append (c == '+' ? "<sup>+</sup>" : "<sup>−</sup>");
            else
                markup.append_c (c);
        }
        return markup.str;
    }

    /* `align` is the share of the text that lies to the left of x. */
    void write (Cairo.Context cr, string markup, double x, double y, double align) {
        var layout = create_pango_layout (null);
        layout.set_markup (markup, -1);
        int width, height;
        layout.get_pixel_size (out width, out height);
        set_colour (cr, INK);
        cr.move_to (x - align * width, y - height / 2);
        Pango.cairo_show_layout (cr, layout);
        cr.new_path ();
    }

    static void draw_line (Cairo.Context cr, uint rgb, double x0, double y0, double x1, double y1) {
        set_colour (cr, rgb);
        cr.move_to (x0, y0);
        cr.line_to (x1, y1);
        cr.stroke ();
    }

    static void set_colour (Cairo.Context cr, uint rgb) {
        cr.set_source_rgb ((rgb >> 16) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0);
    }
}
