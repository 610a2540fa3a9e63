export class Shape {
  static count = 4;
  sides = Shape.count;
}
