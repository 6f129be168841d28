using IfcCodegen.Core;
using IfcCodegen.Core.Reading;
using IfcCodegen.Metadata;

namespace IfcCodegen.Buildings;

/// <summary>Supplies the owner history that IFC2X3 demands of every instance with a GlobalId.</summary>
internal static class OwnerHistories
{
    private const string Library = "IfcCodegen";

    /// <summary>Null where the release needs none. Else the owner's, the model's first, or a new one.</summary>
    public static IfcOwnerHistory? Demanded(StepModel core, StepSchema release, IfcRoot owner)
    {
        var root = release.FindType(nameof(IfcRoot)) as EntityType;
        if (root?.FindAttribute(nameof(IfcRoot.OwnerHistory)) is not { IsOptional: false })
        {
            return null;
        }

        IfcOwnerHistory? own = owner.Read(static owner => owner.OwnerHistory);
        if (own is not null)
        {
            return own;
        }

        IReadOnlyList<IfcOwnerHistory> histories = core.All<IfcOwnerHistory>();
        return histories.Count > 0 ? histories[0] : New(Stamps.TimeOf(core));
    }

    private static IfcOwnerHistory New(DateTimeOffset time)
    {
        var organization = new IfcOrganization { Name = Library };
        return new IfcOwnerHistory
        {
            OwningUser = new IfcPersonAndOrganization
            {
                ThePerson = new IfcPerson { FamilyName = "Unknown" },
                TheOrganization = organization,
            },
            OwningApplication = new IfcApplication
            {
                ApplicationDeveloper = organization,
                Version = $"{typeof(OwnerHistories).Assembly.GetName().Version}",
                ApplicationFullName = Library,
                ApplicationIdentifier = Library,
            },
            ChangeAction = IfcChangeActionEnum.NOCHANGE,
            CreationDate = time.ToUnixTimeSeconds(),
        };
    }
}
