export interface Figure {
  name: string;
  /** With its unit, as it is printed: "0.961", "21 of 21". */
  value: string;
  /** What the figure is to be compared with, or which files fell short. */
  note?: string;
}

/** Measures one part of the product on the files in a folder of test data. */
export type Evaluation = (dataFolder: string) => Promise<Figure[]>;
