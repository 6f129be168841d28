using IfcCodegen.Core;

namespace IfcCodegen.Checks.Standard.Profiles;

/// <summary>The informal propositions on profiles and other plane areas.</summary>
internal static class ProfileRules
{
    public static IEnumerable<Rule> All =>
        [
            new ClosedOutlines(),
            new ClosedHoles(),
            new EnclosedHoles(),
            new HolesApart(),
            new UnnestedHoles(),
            new SimpleCentreLines(),
            new FillHolesApart(),
            new FillOutlineClear(),
            new OpenProfileCurves(nameof(IfcArbitraryOpenProfileDef)),
            new OpenProfileCurves(nameof(IfcCenterLineProfileDef)),
        ];
}
