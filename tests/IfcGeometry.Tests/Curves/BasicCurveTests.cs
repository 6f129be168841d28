using IfcCodegen.Core;
using IfcCodegen.Geometry.Curves;
using IfcCodegen.Geometry.Reading;
using static IfcCodegen.Geometry.Tests.Curves.CurveFile;

namespace IfcCodegen.Geometry.Tests.Curves;

public sealed class BasicCurveTests
{
    private const string Corner =
        "#10=IFCCARTESIANPOINT((4.,0.));#11=IFCCARTESIANPOINT((4.,3.));#12=IFCPOLYLINE((#1,#10,#10,#11));";

    [Theory]
    [InlineData("0.", "90.", ".T.", 0, 90)]
    [InlineData("0.", "90.", ".F.", 0, -270)]
    [InlineData("350.", "10.", ".T.", 350, 20)]
    [InlineData("10.", "350.", ".F.", 10, -20)]
    [InlineData("-30.", "30.", ".T.", -30, 60)]
    [InlineData("0.", "360.", ".T.", 0, 360)]
    [InlineData("0.", "360.001", ".T.", 0, 360)]
    [InlineData("45.", "45.", ".F.", 45, -360)]
    [InlineData("359.99999", "0.", ".T.", 359.99999, 0.00001)]
    public void An_arc_is_trimmed_in_degrees(string from, string to, string sense, double start, double sweep)
    {
        using var file = new CurveFile(
            "#10=IFCCIRCLE(#2,2.);"
                + $"#11=IFCTRIMMEDCURVE(#10,(IFCPARAMETERVALUE({from})),(IFCPARAMETERVALUE({to})),"
                + $"{sense},.PARAMETER.);",
            Degrees
        );

        CurvePath arc = file[11].GetCurve();

        (double sine, double cosine) = Math.SinCos(double.DegreesToRadians(start + (sweep / 2)));
        Assert.Equal(2 * double.DegreesToRadians(Math.Abs(sweep)), arc.Length, 1e-12);
        Near(new(2 * cosine, 2 * sine, 0), arc.PointAt(arc.Length / 2));
        Near(new Vector3d(-sine, cosine, 0) * Math.Sign(sweep), arc.TangentAt(arc.Length / 2));
        Assert.Equal(Math.Abs(sweep) == 360, arc.IsClosed);
    }

    [Theory]
    [InlineData(".CARTESIAN.", Math.PI / 2)]
    [InlineData(".UNSPECIFIED.", Math.PI / 2)]
    [InlineData(".PARAMETER.", 1)]
    public void The_master_representation_chooses_between_point_and_parameter(string master, double length)
    {
        using var file = new CurveFile(
            $"""
            #10=IFCCIRCLE(#2,1.);#11=IFCCARTESIANPOINT((1.,0.));#12=IFCCARTESIANPOINT((0.,1.));
            #13=IFCTRIMMEDCURVE(#10,(#11,IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(1.),#12),.T.,{master});
            """
        );

        Assert.Equal(length, file[13].GetCurve().Length, 1e-12);
    }

    [Fact]
    public void An_ellipse_has_the_length_of_its_elliptic_integral()
    {
        using var file = new CurveFile("#10=IFCELLIPSE(#2,2000.,1000.);", Millimetres);

        CurvePath ellipse = file[10].GetCurve();

        Assert.Equal(9.688448220547675, ellipse.Length, 1e-10);
        Near(new(0, -1, 0), ellipse.PointAt(ellipse.Length * 0.75));
        Assert.Equal(ellipse.Length / 4, ellipse.DistanceOf(new(0, 5, 0)), 1e-7);
    }

    [Fact]
    public void A_line_counts_its_parameter_in_lengths_of_its_vector_and_has_no_stations()
    {
        using var file = new CurveFile("#10=IFCVECTOR(#3,5.);#11=IFCLINE(#1,#10);#12=IFCPOINTONCURVE(#11,-2.);");

        Near(new(-10, 0, 0), file[12].GetPoint());
        Assert.Equal(double.PositiveInfinity, file[11].GetCurve().Length);
        Assert.Throws<GeometryException>(() => file[11].GetCurve().GetStations(1));
    }

    [Fact]
    public void A_kink_has_two_tangents_even_at_a_repeated_point()
    {
        using var file = new CurveFile(Corner);
        Curve corner = file.Read(12);

        Near(Vector3d.UnitX, corner.TangentAt(2, Side.Before));
        Near(Vector3d.UnitY, corner.TangentAt(1, Side.After));
        Near(-Vector3d.UnitY, corner.Reversed().TangentAt(1, Side.Before));
        Near(Vector3d.UnitY, corner.Trim(2, 3).TangentAt(0));
        Assert.Equal([0, 3, 6, 7], file[12].GetCurve().GetStations(3).Select(station => station.Distance));
        Assert.Throws<ArgumentOutOfRangeException>(() => file[12].GetCurve().PointAt(7.1));
    }

    [Fact]
    public void A_closed_polyline_is_trimmed_across_its_seam()
    {
        var square = new Polyline([new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(0, 1, 0), new(0, 0, 0)]);

        Assert.Equal(
            [new(0, 0.5, 0), new(0, 0, 0), new(0.5, 0, 0)],
            square.Trim(3.5, 0.5).Tessellate(new Tolerance(1, 1, 1e-9))
        );
        Assert.Equal(3, square.Trim(3.5, 0.5, sense: false).Length, 1e-12);
    }

    [Fact]
    public void An_indexed_curve_has_arcs_greater_than_a_half_and_arcs_that_are_straight()
    {
        using var file = new CurveFile(
            """
            #10=IFCCARTESIANPOINTLIST2D(((1.,0.),(-1.,0.),(0.,-1.),(1.,-1.),(2.,-1.),(2.,0.)),$);
            #11=IFCINDEXEDPOLYCURVE(#10,(IFCARCINDEX((1,2,3)),IFCARCINDEX((3,4,5)),IFCLINEINDEX((5,6,1))),$);
            """
        );

        CurvePath curve = file[11].GetCurve();

        Assert.Equal((1.5 * Math.PI) + 4, curve.Length, 1e-12);
        Near(new(0, 1, 0), curve.PointAt(Math.PI / 2));
        Assert.True(curve.IsClosed);
    }

    [Theory]
    [InlineData(".F.")]
    [InlineData(".T.")]
    public void A_composite_curve_adds_up_parameters_in_the_files_units_and_turns_a_backward_piece(string sameSense)
    {
        using var file = new CurveFile(
            $"""
            #10=IFCCARTESIANPOINT((2.,-5.));#11=IFCCARTESIANPOINT((2.,0.));#12=IFCPOLYLINE((#10,#11));
            #13=IFCCIRCLE(#2,2.);
            #14=IFCTRIMMEDCURVE(#13,(IFCPARAMETERVALUE(180.)),(IFCPARAMETERVALUE(0.)),.F.,.PARAMETER.);
            #15=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#12);
            #16=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,{sameSense},#14);
            #17=IFCCOMPOSITECURVE((#15,#16),.F.);#18=IFCPOINTONCURVE(#17,91.);
            """,
            Degrees
        );

        Near(new(0, 2, 0), file[18].GetPoint());
        Assert.Equal(
            1 + Math.PI,
            CurveReader.Read((IfcCurve)file[17], file.NewContext()).FromAngleUnit(181, file.NewContext().Radians),
            1e-12
        );
    }

    [Theory]
    [InlineData("90.", "180.", "")]
    [InlineData("1.5707963267948966", "3.141592653589793", Degrees)]
    public void An_arc_in_the_wrong_unit_is_read_in_the_one_that_joins_it(string from, string to, string units)
    {
        using var file = new CurveFile(
            $"""
            #10=IFCCARTESIANPOINT((0.,2.));#11=IFCPOLYLINE((#1,#10));
            #12=IFCCIRCLE(#2,2.);
            #13=IFCTRIMMEDCURVE(#12,(IFCPARAMETERVALUE({from})),(IFCPARAMETERVALUE({to})),.T.,.PARAMETER.);
            #14=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#11);
            #15=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#13);#16=IFCCOMPOSITECURVE((#14,#15),.F.);
            """,
            units
        );

        Near(new(-2, 0, 0), file[16].GetCurve().ToPolyline()[^1]);
    }

    [Theory]
    [InlineData("2.5", 5.5)]
    [InlineData("6.", 6)]
    [InlineData("99.", 7)]
    public void A_trim_beyond_a_polylines_parameters_is_a_length_if_it_fits(string to, double length)
    {
        using var file = new CurveFile(
            Corner + $"#13=IFCTRIMMEDCURVE(#12,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE({to})),.T.,.PARAMETER.);"
        );

        Assert.Equal(length, file[13].GetCurve().Length, 1e-12);
    }

    [Fact]
    public void A_rational_spline_is_an_exact_half_circle()
    {
        using var file = new CurveFile(
            """
            #10=IFCCARTESIANPOINT((1.,0.));#11=IFCCARTESIANPOINT((1.,1.));#12=IFCCARTESIANPOINT((0.,1.));
            #13=IFCCARTESIANPOINT((-1.,1.));#14=IFCCARTESIANPOINT((-1.,0.));
            #15=IFCRATIONALBSPLINECURVEWITHKNOTS(2,(#10,#11,#12,#13,#14),.UNSPECIFIED.,.F.,.F.,(3,2,3),
                (0.,1.,3.),.UNSPECIFIED.,(1.,0.7071067811865476,1.,0.7071067811865476,1.));
            """
        );

        CurvePath curve = file[15].GetCurve();

        Assert.Equal(Math.PI, curve.Length, 1e-10);
        Assert.All(curve.GetStations(0.3), station =>
        {
            Near(new(Math.Cos(station.Distance), Math.Sin(station.Distance), 0), station.Point);
            Near(-station.Point, station.Left);
        });
    }

    [Fact]
    public void A_Bezier_curve_follows_its_polynomial_and_has_a_tangent_at_a_doubled_point()
    {
        using var file = new CurveFile(
            "#10=IFCCARTESIANPOINT((0.,8.));#11=IFCCARTESIANPOINT((8.,8.));"
                + "#12=IFCBEZIERCURVE(3,(#1,#1,#10,#11),.UNSPECIFIED.,.F.,.F.);",
            release: "IFC2X3"
        );

        Near(new(1, 4, 0), file.Read(12).PointAt(0.5));
        Near(Vector3d.UnitY, file.Read(12).TangentAt(0), 1e-6);
    }

    [Fact]
    public void Random_splines_stay_within_the_deflection_and_find_their_own_points()
    {
        var random = new Random(7);
        for (int round = 0; round < 40; round++)
        {
            int degree = random.Next(1, 6);
            Vector3d[] points =
            [
                .. Enumerable
                    .Range(0, degree + random.Next(1, 5))
                    .Select(_ => new Vector3d(random.NextDouble(), random.NextDouble(), random.NextDouble()) * 10),
            ];
            double[] knots =
            [
                .. Enumerable.Range(0, points.Length + degree + 1).Select(i => i + (0.8 * random.NextDouble())),
            ];
            var spline = new BSplineCurve(
                new BSplineBasis(degree, points.Length, knots, [.. knots.Select(_ => 1L)]),
                points,
                [.. points.Select(_ => 0.5 + random.NextDouble())]
            );
            var polyline = new Polyline([.. spline.Tessellate(new Tolerance(0.01, Math.PI / 4, 1e-9))]);
            for (int probe = 0; probe < 20; probe++)
            {
                double t = spline.Start + (random.NextDouble() * (spline.End - spline.Start));
                Vector3d point = spline.PointAt(t);
                Near(point, polyline.PointAt(polyline.ParameterOf(point)), 0.011);
                Near(point, spline.PointAt(spline.ParameterOf(point)), 1e-8);
                Near((spline.PointAt(t + 1e-6) - spline.PointAt(t - 1e-6)) / 2e-6, spline.DerivativeAt(t), 1e-5);
                Assert.Equal(t, spline.ParameterAtDistance(spline.DistanceAt(t)), 1e-9);
            }
        }
    }

    [Theory]
    [InlineData("IFCOFFSETCURVE2D(#10,1.,.F.)", 2)]
    [InlineData("IFCOFFSETCURVE3D(#10,1.,.F.,#11)", 4)]
    public void The_offset_of_a_circle_is_a_circle(string offset, double radius)
    {
        using var file = new CurveFile($"#10=IFCCIRCLE(#2,3.);#11=IFCDIRECTION((0.,0.,-1.));#12={offset};");

        CurvePath curve = file[12].GetCurve();

        Assert.Equal(Math.Tau * radius, curve.Length, 1e-7);
        Assert.All(curve.ToPolyline(), point => Assert.Equal(radius, point.Length, 1e-12));
    }
}
