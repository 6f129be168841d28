namespace IfcCodegen.Buildings.Restructuring;

/// <summary>What a <see cref="Selection"/> must know of the model that its records are bound for.</summary>
internal interface IDestination
{
    /// <summary>Whether the records that the destination has already gain the attachments that they lack.</summary>
    bool EnrichesCounterparts { get; }

    /// <summary>Whether a record can be taken at all. One that cannot is reported.</summary>
    bool CanTake(StepEntity original);

    /// <summary>The record that stands for an original in the destination already, or null.</summary>
    StepEntity? CounterpartOf(StepEntity original);

    /// <summary>
    /// The destination's attachment to whose list an original's subjects are added, or null for a new one.
    /// </summary>
    StepEntity? ListToJoin(StepEntity attachment);

    /// <summary>Whether a record of the destination may become a subject of an attachment.</summary>
    bool Admits(StepEntity attachment, StepEntity counterpart);

    /// <summary>
    /// The values that a copy gets. A reference to anything but a record of the original's model is taken as it is.
    /// </summary>
    IReadOnlyList<StepValue> ValuesOf(StepEntity original);
}
