using IfcCodegen.CompilerServices;
using IfcCodegen.Metadata;
using IfcCodegen.Model;
using IfcCodegen.Values;

namespace IfcCodegen.Storage;

/// <summary>
/// The values of an instance that is not read from the tape: one that is new, edited, or constructed by a rule.
/// </summary>
internal sealed class OwnedRecord(EntityType type, StepValue[] values)
{
    public EntityType Type => type;

    public StepValue[] Values { get; set; } = values;

    /// <summary>Null until the instance is added to a model.</summary>
    public RecordStore? Store { get; set; }

    public int Row { get; set; }

    /// <summary>
    /// The editable copy of each list that was on the tape, for the typed lists that were handed out before the first
    /// edit.
    /// </summary>
    public Dictionary<ulong, ValueList>? TapeCopies { get; set; }

    /// <summary>The object that stands for the instance while it is in no model.</summary>
    public StepEntity? KnownEntity { get; set; }

    public StepEntity Entity => KnownEntity ??= InstanceCache.Create(type, new RecordHandle(this, 0));

    public static OwnedRecord Blank(EntityType type) => new(type, type.Layout.BlankValues());
}
