using IfcCodegen.Core;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings.Tests;

public class UnitTests
{
    private const string BaseUnits = """
        #3=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);
        #4=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
        #5=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.KELVIN.);
        #6=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);
        #7=IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.);
        #8=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
        """;

    private const string Fahrenheit = "IFCCONVERSIONBASEDUNITWITHOFFSET(#3,.THERMODYNAMICTEMPERATUREUNIT.,'F',#11,";
    private const string Temperature = "IfcThermodynamicTemperatureMeasure";

    [Theory]
    [InlineData("IFCSIUNIT(*,.AREAUNIT.,.CENTI.,.SQUARE_METRE.);", "IfcAreaMeasure", 20000, 2)]
    [InlineData("IFCSIUNIT(*,.FORCEUNIT.,.KILO.,.NEWTON.);", "IFCFORCEMEASURE", 2, 2000)]
    [InlineData("IFCSIUNIT(*,.FORCEUNIT.,.KILO.,.NEWTON.);", "IfcMassMeasure", 2, 2)]
    [InlineData("IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);", Temperature, 20, 293.15)]
    [InlineData(
        "IFCCONVERSIONBASEDUNIT(#3,.LENGTHUNIT.,'foot',#11);#11=IFCMEASUREWITHUNIT(IFCREAL(304.8),#4);",
        "IfcPositiveLengthMeasure",
        10,
        3.048
    )]
    [InlineData(
        "IFCCONVERSIONBASEDUNIT(#3,.PLANEANGLEUNIT.,'deg',#11);#11=IFCMEASUREWITHUNIT(IFCREAL(0.0175),#8);",
        "IfcPlaneAngleMeasure",
        100,
        1.75
    )]
    [InlineData(Fahrenheit + "-459.67);#11=IFCMEASUREWITHUNIT(IFCREAL(0.5555555556),#5);", Temperature, 68, 293.15)]
    [InlineData(Fahrenheit + "-459.67);#11=IFCMEASUREWITHUNIT(IFCREAL(1.8),#5);", Temperature, 68, 293.15)]
    [InlineData(Fahrenheit + "459.67);#11=IFCMEASUREWITHUNIT(IFCREAL(0.5555555556),#5);", Temperature, 68, 293.15)]
    [InlineData(Fahrenheit + "32.);#11=IFCMEASUREWITHUNIT(IFCREAL(0.5555555556),#6);", Temperature, 68, 293.15)]
    [InlineData(
        "IFCDERIVEDUNIT((#11,#12),.MASSDENSITYUNIT.,$);"
            + "#11=IFCDERIVEDUNITELEMENT(#7,1);#12=IFCDERIVEDUNITELEMENT(#4,-3);",
        "IfcMassDensityMeasure",
        0.0024,
        2400
    )]
    [InlineData(
        "IFCDERIVEDUNIT((#11,#12),.TEMPERATUREGRADIENTUNIT.,$);"
            + "#11=IFCDERIVEDUNITELEMENT(#6,1);#12=IFCDERIVEDUNITELEMENT(#4,-1);",
        "IfcTemperatureGradientMeasure",
        2,
        2000
    )]
    public void A_measure_converts_to_SI_and_back(string unit, string measure, double value, double inSI)
    {
        using StepModel model = Assigning("#10", $"#10={unit}");
        MeasureUnit found = model.GetUnitSystem().ForMeasure(measure)!;

        Assert.Equal(inSI, found.ToSI(value), tolerance: 1e-6);
        Assert.Equal(value, found.FromSI(inSI), tolerance: 1e-6);
    }

    [Theory]
    [InlineData("0.5555555556", false)]
    [InlineData("1.8", true)]
    public void Fahrenheit_has_a_note_where_it_is_a_guess(string factor, bool hasNote)
    {
        using StepModel model = Assigning(
            "#10",
            $"#10={Fahrenheit}-459.67);#11=IFCMEASUREWITHUNIT(IFCREAL({factor}),#5);"
        );

        Assert.Equal(hasNote, Assert.Single(model.GetUnitSystem().Assigned).Note is not null);
    }

    [Fact]
    public void Every_measure_with_a_dimension_has_a_unit()
    {
        using StepModel model = Assigning("#10", "#10=IFCMONETARYUNIT('EUR');");
        UnitSystem units = model.GetUnitSystem();

        IEnumerable<string> without = CoreSchema
            .Instance.Types.OfType<DefinedType>()
            .Select(type => type.Name)
            .Where(name => name.EndsWith("Measure", StringComparison.Ordinal) && units.ForMeasure(name) is null);

        Assert.Equal(
            [
                "IfcCompoundPlaneAngleMeasure",
                "IfcContextDependentMeasure",
                "IfcCountMeasure",
                "IfcDescriptiveMeasure",
                "IfcNormalisedRatioMeasure",
                "IfcNumericMeasure",
                "IfcPositiveRatioMeasure",
                "IfcRatioMeasure",
            ],
            without.Order(StringComparer.Ordinal)
        );
        MeasureUnit money = units.ForMeasure("IfcMonetaryMeasure")!;
        Assert.Equal(("EUR", null), (money.Name, money.Factor));
    }

    [Fact]
    public void A_missing_unit_costs_the_kinds_that_it_may_stand_for()
    {
        using StepModel model = Assigning("#99,#4", "");
        UnitSystem units = model.GetUnitSystem();

        Assert.Equal((0.001, null), (units.Length.Factor, units.PlaneAngle.Factor));
        Assert.Throws<InvalidOperationException>(() => units.PlaneAngle.ToSI(1));
        Assert.Equal(2, Assert.Single(model.GetQueryProblems()).Instance.InstanceId);
    }

    [Theory]
    [InlineData("IFCCONVERSIONBASEDUNIT(#3,.LENGTHUNIT.,'loop',#11);#11=IFCMEASUREWITHUNIT(IFCREAL(2.),#10);")]
    [InlineData("IFCCONVERSIONBASEDUNIT(#3,.LENGTHUNIT.,'lost',#99);")]
    public void A_unit_that_leads_nowhere_has_no_factor_and_is_reported(string unit)
    {
        using StepModel model = Assigning("#10", $"#10={unit}");

        Assert.Null(model.GetUnitSystem().Length.Factor);
        Assert.Equal(10, Assert.Single(model.GetQueryProblems()).Instance.InstanceId);
    }

    private static StepModel Assigning(string units, string records) =>
        Releases.Open(
            "IFC4",
            $"#1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,#2);#2=IFCUNITASSIGNMENT(({units}));"
                + BaseUnits
                + records,
            withCoreAlone: true
        );
}
