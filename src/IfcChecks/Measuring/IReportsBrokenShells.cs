namespace IfcCodegen.Checks.Measuring;

/// <summary>
/// Marks the rule that reads every shell. It reports a shell with a broken attribute as unevaluated for all rules, so
/// that one cause gives one finding. If it is not run, each rule reports for itself.
/// </summary>
internal interface IReportsBrokenShells;
