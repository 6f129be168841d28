namespace IfcCodegen.Checks.Tests.Ids;

/// <summary>Writes small IDS files and checks records against them.</summary>
internal static class IdsSample
{
    /// <summary>The line of the specification, and of all that it holds.</summary>
    public const int SpecificationLine = 4;

    public const string Wall = "#1=IFCWALL('0000000000000000000001',$,'North',$,$,$,$,$,$);";

    public const string Millimetres = """
        #90=IFCPROJECT('0000000000000000000090',$,'Project',$,$,$,$,$,#91);
        #91=IFCUNITASSIGNMENT((#92,#93));
        #92=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
        #93=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);
        """;

    public static string DocumentOf(string specifications) =>
        $"""
            <ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">
            <info><title>Sample</title></info>
            <specifications>
            {specifications}
            </specifications>
            </ids>
            """;

    public static string Specification(string applicability, string requirements = "", string occurs = "") =>
        "<specification name='Rule' ifcVersion='IFC2X3 IFC4 IFC4X3_ADD2' instructions='Ask the architect.'>"
        + $"<applicability {occurs}>{applicability}</applicability>"
        + $"<requirements>{requirements}</requirements></specification>";

    /// <summary>A parameter of a facet. A value that starts with a tag is the content of a restriction.</summary>
    public static string Parameter(string name, string? value, string baseType = "xs:string") =>
        value switch
        {
            null => "",
            ['<', ..] => $"<{name}><xs:restriction base='{baseType}'>{value}</xs:restriction></{name}>",
            _ => $"<{name}><simpleValue>{value}</simpleValue></{name}>",
        };

    public static string Entity(string name, string? predefinedType = null) =>
        $"<entity>{Parameter("name", name)}{Parameter("predefinedType", predefinedType)}</entity>";

    public static string Attribute(string name, string? value = null, string cardinality = "required") =>
        $"<attribute cardinality='{cardinality}'>{Parameter("name", name)}{Parameter("value", value)}</attribute>";

    public static string Property(string set, string name, string? value = null, string attributes = "") =>
        $"<property {attributes}>{Parameter("propertySet", set)}{Parameter("baseName", name)}"
        + $"{Parameter("value", value)}</property>";

    /// <summary>Gives #1 the set <c>Data</c> with one property, which is #12.</summary>
    public static string SetWith(string property) =>
        $"""
            #10=IFCRELDEFINESBYPROPERTIES('0000000000000000000010',$,$,$,(#1),#11);
            #11=IFCPROPERTYSET('0000000000000000000011',$,'Data',$,(#12));
            #12={property};
            """;

    public static IdsReport Check(string specification, string records, string release = "IFC4")
    {
        using StepModel model = Releases.Open(release, records);
        return model.CheckIds(IdsDocument.Parse(DocumentOf(specification)));
    }

    public static IdsResult CheckWalls(string requirement, string records) =>
        Assert.Single(Check(Specification(Entity("IFCWALL"), requirement), records).Results);

    /// <summary>Asserts a sure verdict: a failure, not a doubt, where it does not pass.</summary>
    public static void AssertVerdict(bool passes, IdsResult result)
    {
        Assert.Empty(result.Unevaluated);
        Assert.True(passes == result.Passed, $"{result} {string.Join(" ", result.Failures)}");
    }
}
