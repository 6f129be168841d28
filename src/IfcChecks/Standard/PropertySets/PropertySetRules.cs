namespace IfcCodegen.Checks.Standard.PropertySets;

/// <summary>The rules on property sets and quantity sets.</summary>
internal static class PropertySetRules
{
    public static IEnumerable<Rule> All =>
        [new StandardPropertySets(), new CustomSetNames(), new StandardQuantitySets()];
}
